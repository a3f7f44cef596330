package dev.waymark.spring.boot;

import static java.util.Objects.requireNonNull;

import dev.waymark.routing.Link;
import dev.waymark.spring.SpringLinks;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.view.RedirectView;

/** Redirects and query states in Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
final class MvcSupport {
  @Bean
  WebMvcConfigurer waymarkMvcConfigurer() {
    return new WebMvcConfigurer() {
      @Override
      public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new StateResolver());
      }

      /** This reaches exception handlers too. */
      @Override
      public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        handlers.add(new Redirects());
      }
    };
  }

  /** A configurer's handlers come after the one that would write a link as a response body. */
  @Bean
  static BeanPostProcessor waymarkRedirectsFirst() {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          List<HandlerMethodReturnValueHandler> handlers =
              new ArrayList<>(List.of(new Redirects()));
          handlers.addAll(Objects.requireNonNullElse(adapter.getReturnValueHandlers(), List.of()));
          adapter.setReturnValueHandlers(handlers);
        }
        return bean;
      }
    };
  }

  private static final class Redirects implements HandlerMethodReturnValueHandler {
    @Override
    public boolean supportsReturnType(MethodParameter type) {
      return Link.class.isAssignableFrom(type.getParameterType());
    }

    @Override
    public void handleReturnValue(
        @Nullable Object value,
        MethodParameter type,
        ModelAndViewContainer container,
        NativeWebRequest request) {
      if (value instanceof Link link) {
        RedirectView view = new RedirectView(SpringLinks.href(link));
        view.setExpandUriTemplateVariables(false);
        container.setView(view);
        container.setRedirectModelScenario(true);
      } else {
        container.setRequestHandled(true);
      }
    }
  }

  private static final class StateResolver implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return QueryStates.isState(parameter);
    }

    @Override
    public Object resolveArgument(
        MethodParameter parameter,
        @Nullable ModelAndViewContainer container,
        NativeWebRequest request,
        @Nullable WebDataBinderFactory binders)
        throws Exception {
      HttpServletRequest servlet =
          requireNonNull(request.getNativeRequest(HttpServletRequest.class));
      Object state = QueryStates.bind(parameter, servlet.getQueryString());
      boolean takesErrors = QueryStates.takesErrors(parameter);
      if (binders != null && (takesErrors || parameter.hasParameterAnnotations())) {
        WebDataBinder binder =
            binders.createBinder(
                request, state, Conventions.getVariableNameForParameter(parameter));
        boolean invalid = QueryStates.isInvalid(parameter, binder);
        if (takesErrors && container != null) {
          // Spring hands over the result that is last in the model.
          Map<String, Object> result = binder.getBindingResult().getModel();
          container.removeAttributes(result).addAllAttributes(result);
        } else if (invalid) {
          throw new MethodArgumentNotValidException(parameter, binder.getBindingResult());
        }
      }
      return state;
    }
  }
}
