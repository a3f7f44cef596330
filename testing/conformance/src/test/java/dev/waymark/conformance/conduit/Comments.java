package dev.waymark.conformance.conduit;

import static dev.waymark.http.HttpMethod.DELETE;
import static dev.waymark.http.HttpMethod.POST;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.conformance.conduit.Conduit.MaybeSignIn;
import dev.waymark.conformance.conduit.Conduit.NotYours;
import dev.waymark.conformance.conduit.Conduit.SignIn;
import dev.waymark.conformance.conduit.Posts.Post;
import dev.waymark.conformance.conduit.Posts.Remark;
import dev.waymark.conformance.conduit.Profiles.Profile;
import dev.waymark.http.HttpException;
import jakarta.validation.constraints.NotBlank;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The comments below an article. */
@Client
@Route("/articles/{slug}/comments")
record Comments(Posts posts, Clock clock) {
  record Comment(long id, Instant createdAt, Instant updatedAt, String body, Profile author) {
    static Comment of(Remark remark, Optional<Member> viewer) {
      Profile author = Profile.of(remark.author(), viewer);
      return new Comment(remark.id(), remark.at(), remark.at(), remark.body(), author);
    }
  }

  record NewComment(@NotBlank String body) {}

  record Envelope<T>(T comment) {}

  record Listing(List<Comment> comments) {}

  @Route
  @Public
  @Use(MaybeSignIn.class)
  Listing list(String slug, @Context Optional<Member> me) {
    return new Listing(posts.get(slug).remarks.stream().map(each -> Comment.of(each, me)).toList());
  }

  @Route(method = POST)
  @Use(SignIn.class)
  Envelope<Comment> add(String slug, @Body Envelope<NewComment> body, @Context Member me) {
    Post post = posts.get(slug);
    Remark remark =
        new Remark(posts.lastRemark.incrementAndGet(), me, body.comment().body(), clock.instant());
    post.remarks.add(remark);
    return new Envelope<>(Comment.of(remark, Optional.of(me)));
  }

  @Route(value = "/{id}", method = DELETE)
  @Use(SignIn.class)
  void remove(String slug, long id, @Context Member me) throws NotYours {
    List<Remark> remarks = posts.get(slug).remarks;
    Remark remark =
        remarks.stream()
            .filter(each -> each.id() == id)
            .findFirst()
            .orElseThrow(() -> new HttpException(404, "there is no such comment"));
    NotYours.unlessSame(remark.author(), me);
    remarks.remove(remark);
  }
}
