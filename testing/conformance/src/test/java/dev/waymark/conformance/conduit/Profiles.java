package dev.waymark.conformance.conduit;

import static dev.waymark.http.HttpMethod.DELETE;
import static dev.waymark.http.HttpMethod.POST;

import dev.waymark.annotation.Client;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.conformance.conduit.Conduit.MaybeSignIn;
import dev.waymark.conformance.conduit.Conduit.SignIn;
import java.util.Optional;

/** Users as others see them. */
@Client
@Route("/profiles/{username}")
record Profiles(Members members) {
  record Profile(String username, String bio, String image, boolean following) {
    static Profile of(Member member, Optional<Member> viewer) {
      boolean following = viewer.filter(me -> me.followed.contains(member)).isPresent();
      return new Profile(member.username, member.bio, member.image, following);
    }
  }

  record Single(Profile profile) {}

  @Route
  @Public
  @Use(MaybeSignIn.class)
  Optional<Single> show(String username, @Context Optional<Member> me) {
    return named(username).map(member -> new Single(Profile.of(member, me)));
  }

  @Route(value = "/follow", method = POST)
  @Use(SignIn.class)
  Optional<Single> follow(String username, @Context Member me) {
    named(username).ifPresent(me.followed::add);
    return show(username, Optional.of(me));
  }

  @Route(value = "/follow", method = DELETE)
  @Use(SignIn.class)
  Optional<Single> unfollow(String username, @Context Member me) {
    named(username).ifPresent(me.followed::remove);
    return show(username, Optional.of(me));
  }

  private Optional<Member> named(String username) {
    return members.find(member -> member.username.equals(username));
  }
}
