package dev.waymark.spring.boot;

import dev.waymark.routing.Link;
import dev.waymark.spring.SpringLinks;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.SyncHandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Redirects and query states in WebFlux. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(name = "org.springframework.web.reactive.DispatcherHandler")
final class WebFluxSupport {
  @Bean
  WebFluxConfigurer waymarkWebFluxConfigurer() {
    return new WebFluxConfigurer() {
      @Override
      public void configureArgumentResolvers(ArgumentResolverConfigurer configurer) {
        configurer.addCustomResolver(new StateResolver());
      }
    };
  }

  @Bean
  Redirects waymarkRedirects() {
    return new Redirects();
  }

  static final class Redirects implements HandlerResultHandler, Ordered {
    /** Ahead of the handlers of response bodies and of views. */
    @Override
    public int getOrder() {
      return -1;
    }

    @Override
    public boolean supports(HandlerResult result) {
      ResolvableType type = result.getReturnType();
      ReactiveAdapter adapter = adapter(result);
      return result.getReturnValue() instanceof Link
          || type.toClass() == Link.class
          || (adapter != null
              && !adapter.isMultiValue()
              && type.getGeneric().toClass() == Link.class);
    }

    @Override
    public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
      Object value = result.getReturnValue();
      ReactiveAdapter adapter = adapter(result);
      Mono<Object> link =
          adapter == null ? Mono.justOrEmpty(value) : Mono.from(adapter.toPublisher(value));
      return link.doOnNext(target -> redirect(exchange, (Link) target)).then();
    }

    private static @Nullable ReactiveAdapter adapter(HandlerResult result) {
      return ReactiveAdapterRegistry.getSharedInstance()
          .getAdapter(result.getReturnType().resolve(), result.getReturnValue());
    }

    private static void redirect(ServerWebExchange exchange, Link link) {
      ServerHttpResponse response = exchange.getResponse();
      HttpStatusCode declared = response.getStatusCode();
      if (declared == null || declared.value() == HttpStatus.OK.value()) {
        response.setStatusCode(HttpStatus.SEE_OTHER);
      }
      response.getHeaders().set("Location", SpringLinks.href(link, exchange));
    }
  }

  private static final class StateResolver implements SyncHandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return QueryStates.isState(parameter);
    }

    @Override
    public Object resolveArgumentValue(
        MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
      Object state = QueryStates.bind(parameter, exchange.getRequest().getURI().getRawQuery());
      boolean takesErrors = QueryStates.takesErrors(parameter);
      if (takesErrors || parameter.hasParameterAnnotations()) {
        WebDataBinder binder =
            context.createDataBinder(
                exchange, state, Conventions.getVariableNameForParameter(parameter));
        boolean invalid = QueryStates.isInvalid(parameter, binder);
        if (takesErrors) {
          context.getModel().addAllAttributes(binder.getBindingResult().getModel());
        } else if (invalid) {
          throw new WebExchangeBindException(parameter, binder.getBindingResult());
        }
      }
      return state;
    }
  }
}
