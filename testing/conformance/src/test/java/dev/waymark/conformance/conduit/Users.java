package dev.waymark.conformance.conduit;

import static dev.waymark.http.HttpMethod.POST;
import static dev.waymark.http.HttpMethod.PUT;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Status;
import dev.waymark.annotation.Use;
import dev.waymark.conformance.conduit.Conduit.SignIn;
import dev.waymark.http.Patch;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;

/** Signing up, signing in, and one's own account. */
@Client
record Users(Members members) {
  record User(String email, String token, String username, String bio, String image) {}

  record LoginUser(String email, @Schema(format = "password") String password) {}

  record NewUser(
      @NotBlank String username,
      @Email String email,
      @NotBlank @Schema(format = "password") String password) {}

  record UpdateUser(
      @NotNull @Email Patch<String> email,
      @NotBlank Patch<String> password,
      @NotBlank Patch<String> username,
      @NotNull Patch<String> bio,
      @NotNull Patch<String> image) {}

  record Envelope<T>(T user) {}

  /** The address or the password is wrong. */
  @Status(401)
  static final class Unknown extends Exception {
    private static final long serialVersionUID = 1;

    Unknown() {
      super("email or password is invalid");
    }
  }

  @Route(value = "/users/login", method = POST)
  @Public
  Envelope<User> login(@Body Envelope<LoginUser> body) throws Unknown {
    LoginUser given = body.user();
    return current(
        members
            .find(
                each -> each.email.equals(given.email()) && each.password.equals(given.password()))
            .orElseThrow(Unknown::new));
  }

  @Route(value = "/users", method = POST)
  @Public
  @Status(201)
  Envelope<User> register(@Body Envelope<NewUser> body) {
    NewUser given = body.user();
    return current(members.add(new Member(given.username(), given.email(), given.password())));
  }

  @Route("/user")
  @Use(SignIn.class)
  Envelope<User> current(@Context Member me) {
    return new Envelope<>(new User(me.email, me.token, me.username, me.bio, me.image));
  }

  @Route(value = "/user", method = PUT)
  @Use(SignIn.class)
  Envelope<User> update(@Body Envelope<UpdateUser> body, @Context Member me) {
    UpdateUser change = body.user();
    members.rename(me, change.username().applyTo(me.username), change.email().applyTo(me.email));
    me.password = change.password().applyTo(me.password);
    me.bio = change.bio().applyTo(me.bio);
    me.image = change.image().applyTo(me.image);
    return current(me);
  }
}
