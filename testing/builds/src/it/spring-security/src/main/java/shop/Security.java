package shop;

import dev.waymark.servlet.WaymarkFilter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

@Configuration
@EnableMethodSecurity
public class Security {
  @Bean
  WaymarkFilter waymark(Office office) {
    return new WaymarkFilter(OfficeRouter.builder(office).build());
  }

  @Bean
  SecurityFilterChain rules(HttpSecurity http) throws Exception {
    return http.httpBasic(Customizer.withDefaults())
        .authorizeHttpRequests(
            paths ->
                paths.requestMatchers("/admin/**", "/report").hasRole("ADMIN").anyRequest().permitAll())
        .build();
  }

  @Bean
  InMemoryUserDetailsManager users() {
    return new InMemoryUserDetailsManager(
        User.withUsername("admin").password("{noop}secret").roles("ADMIN").build(),
        User.withUsername("guest").password("{noop}secret").roles("GUEST").build());
  }
}
