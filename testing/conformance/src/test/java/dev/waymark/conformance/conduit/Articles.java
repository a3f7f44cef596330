package dev.waymark.conformance.conduit;

import static dev.waymark.http.HttpMethod.DELETE;
import static dev.waymark.http.HttpMethod.POST;
import static dev.waymark.http.HttpMethod.PUT;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Status;
import dev.waymark.annotation.Use;
import dev.waymark.conformance.conduit.Conduit.MaybeSignIn;
import dev.waymark.conformance.conduit.Conduit.NotYours;
import dev.waymark.conformance.conduit.Conduit.SignIn;
import dev.waymark.conformance.conduit.Posts.Post;
import dev.waymark.conformance.conduit.Posts.Text;
import dev.waymark.conformance.conduit.Profiles.Profile;
import dev.waymark.http.Patch;
import dev.waymark.http.Result;
import jakarta.validation.constraints.NotBlank;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Writing, finding and liking articles. */
@Client
@Route("/articles")
record Articles(Posts posts, Clock clock) {
  /** An article without its body. */
  record Summary(
      String slug,
      String title,
      String description,
      List<String> tagList,
      Instant createdAt,
      Instant updatedAt,
      boolean favorited,
      int favoritesCount,
      Profile author) {
    static Summary of(Post post, Optional<Member> viewer) {
      Text text = post.text;
      return new Summary(
          post.slug,
          text.title(),
          text.description(),
          post.tags,
          post.createdAt,
          text.at(),
          viewer.filter(post.fans::contains).isPresent(),
          post.fans.size(),
          Profile.of(post.author, viewer));
    }
  }

  record Article(@JsonUnwrapped Summary summary, String body) {}

  record NewArticle(
      @NotBlank String title,
      @NotBlank String description,
      @NotBlank String body,
      Optional<List<String>> tagList) {}

  record UpdateArticle(
      @NotBlank Patch<String> title,
      @NotBlank Patch<String> description,
      @NotBlank Patch<String> body) {}

  record Envelope<T>(T article) {}

  record Listing(List<Summary> articles, int articlesCount) {}

  @QueryState
  record Paging(
      @Default("0") @Range(min = 0) int offset, @Default("20") @Range(min = 1) int limit) {}

  @QueryState
  record Filter(Optional<String> tag, Optional<String> author, Optional<String> favorited) {
    boolean takes(Post post) {
      return tag.stream().allMatch(post.tags::contains)
          && author.stream().allMatch(post.author.username::equals)
          && favorited.stream()
              .allMatch(name -> post.fans.stream().anyMatch(fan -> fan.username.equals(name)));
    }
  }

  @Route
  @Public
  @Use(MaybeSignIn.class)
  Listing list(Filter filter, Paging paging, @Context Optional<Member> me) {
    return listing(filter::takes, paging, me);
  }

  @Route("/feed")
  @Use(SignIn.class)
  Listing feed(Paging paging, @Context Member me) {
    return listing(post -> me.followed.contains(post.author), paging, Optional.of(me));
  }

  @Route(method = POST)
  @Use(SignIn.class)
  @Status(201)
  Result<Envelope<Article>> create(@Body Envelope<NewArticle> body, @Context Member me) {
    NewArticle draft = body.article();
    Text text = new Text(draft.title(), draft.description(), draft.body(), clock.instant());
    Post post = posts.add(me, draft.tagList().orElse(List.of()), text);
    return Result.of(shown(post, Optional.of(me))).withLocation(ArticlesLinks.show(post.slug));
  }

  @Route("/{slug}")
  @Public
  @Use(MaybeSignIn.class)
  Optional<Envelope<Article>> show(String slug, @Context Optional<Member> me) {
    return posts.find(slug).map(post -> shown(post, me));
  }

  @Route(value = "/{slug}", method = PUT)
  @Use(SignIn.class)
  Envelope<Article> update(String slug, @Body Envelope<UpdateArticle> body, @Context Member me)
      throws NotYours {
    Post post = posts.get(slug);
    NotYours.unlessSame(post.author, me);
    UpdateArticle change = body.article();
    Text old = post.text;
    post.text =
        new Text(
            change.title().applyTo(old.title()),
            change.description().applyTo(old.description()),
            change.body().applyTo(old.body()),
            clock.instant());
    return shown(post, Optional.of(me));
  }

  @Route(value = "/{slug}", method = DELETE)
  @Use(SignIn.class)
  void remove(String slug, @Context Member me) throws NotYours {
    Post post = posts.get(slug);
    NotYours.unlessSame(post.author, me);
    posts.all.remove(post);
  }

  @Route(value = "/{slug}/favorite", method = POST)
  @Use(SignIn.class)
  Envelope<Article> favorite(String slug, @Context Member me) {
    Post post = posts.get(slug);
    post.fans.add(me);
    return shown(post, Optional.of(me));
  }

  @Route(value = "/{slug}/favorite", method = DELETE)
  @Use(SignIn.class)
  Envelope<Article> unfavorite(String slug, @Context Member me) {
    Post post = posts.get(slug);
    post.fans.remove(me);
    return shown(post, Optional.of(me));
  }

  private Listing listing(Predicate<Post> test, Paging paging, Optional<Member> viewer) {
    List<Post> found = posts.all.stream().filter(test).toList();
    return new Listing(
        found.stream()
            .skip(paging.offset())
            .limit(paging.limit())
            .map(post -> Summary.of(post, viewer))
            .toList(),
        found.size());
  }

  private static Envelope<Article> shown(Post post, Optional<Member> viewer) {
    return new Envelope<>(new Article(Summary.of(post, viewer), post.text.body()));
  }
}
