package dev.waymark.processor.check;

import com.google.common.net.InternetDomainName;
import dev.waymark.cors.CorsPolicy;
import dev.waymark.processor.model.CorsModel;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Checks a policy by giving it, value by value, to the builder that generated code will use. */
public final class CorsChecks {
  private CorsChecks() {}

  public static void check(CorsModel model, Problems problems) {
    if (model instanceof CorsModel.Listed cors) {
      build(cors, problems);
    }
  }

  /** Returns the policy of the valid values. A test that only run time knows allows nothing. */
  public static Optional<CorsPolicy> build(CorsModel.Listed cors, Problems problems) {
    CorsPolicy.Builder builder = CorsPolicy.builder().publicSuffixes(CorsChecks::isPublicSuffix);
    cors.origins().forEach(origin -> give(origin, builder::origins, problems));
    cors.originRegex().ifPresent(regex -> give(regex, builder::originRegex, problems));
    cors.instances().forEach(unused -> builder.originsMatching(origin -> false));
    cors.methods().forEach(method -> give(method, builder::methods, problems));
    cors.headers().ifPresent(unused -> builder.headers());
    cors.headers().orElse(List.of()).forEach(name -> give(name, builder::headers, problems));
    cors.exposedHeaders().forEach(name -> give(name, builder::exposedHeaders, problems));
    cors.maxAge()
        .ifPresent(
            age -> give(age, seconds -> builder.maxAge(Duration.ofSeconds(seconds)), problems));
    cors.preflightStatus().ifPresent(status -> give(status, builder::preflightStatus, problems));
    return give(
        cors.credentials(), credentials -> builder.credentials(credentials).build(), problems);
  }

  private static <T, R> Optional<R> give(
      Located<T> value, Function<T, R> builder, Problems problems) {
    try {
      return Optional.of(builder.apply(value.value()));
    } catch (IllegalArgumentException e) {
      problems.add(value.origin(), ErrorCode.INVALID_CORS, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static boolean isPublicSuffix(String host) {
    return InternetDomainName.isValid(host) && InternetDomainName.from(host).isPublicSuffix();
  }
}
