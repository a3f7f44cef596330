package dev.waymark.conformance.conduit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.StatusException;
import dev.waymark.conformance.conduit.Articles.Filter;
import dev.waymark.conformance.conduit.Articles.NewArticle;
import dev.waymark.conformance.conduit.Articles.Paging;
import dev.waymark.conformance.conduit.Articles.Summary;
import dev.waymark.conformance.conduit.Articles.UpdateArticle;
import dev.waymark.conformance.conduit.Comments.Comment;
import dev.waymark.conformance.conduit.Comments.NewComment;
import dev.waymark.conformance.conduit.Users.LoginUser;
import dev.waymark.conformance.conduit.Users.NewUser;
import dev.waymark.conformance.conduit.Users.UpdateUser;
import dev.waymark.conformance.conduit.Users.User;
import dev.waymark.http.Patch;
import dev.waymark.http.Result;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Calls Conduit on Jetty through its generated Java clients. */
class JavaClientTest {
  private static final Paging FIRST = new Paging(0, 20);
  private static final Patch<String> SAME = Patch.absent();

  @AutoClose private final Site site = new Site();
  private final ClientConfig guest = ClientConfig.of(site.base());
  private final ClientConfig ada = signUp("ada");
  private final ClientConfig bob = signUp("bob");

  @Test
  void everyOperationWorks() {
    manageAnAccount();
    String slug = write();
    follow(slug);
    like(slug);
    comment(slug);
    assertThat(new TagsClient(guest).list().tags()).containsExactly("green", "tea");
    new ArticlesClient(ada).remove(slug);
    assertThat(new ArticlesClient(guest).show(slug)).isEmpty();

    site.assertThatEveryOperationSucceeded();
  }

  private void manageAnAccount() {
    UsersClient users = new UsersClient(ada);
    User changed =
        users
            .update(new Users.Envelope<>(new UpdateUser(SAME, SAME, SAME, Patch.of("Tea."), SAME)))
            .user();

    assertThat(changed).isEqualTo(new User("ada@example.com", changed.token(), "ada", "Tea.", ""));
    assertThat(users.current().user()).isEqualTo(changed);
    assertThat(new UsersClient(guest).login(login("secret")).user()).isEqualTo(changed);
  }

  private String write() {
    ArticlesClient articles = new ArticlesClient(ada);
    NewArticle draft =
        new NewArticle("On Sencha", "A note", "Steep.", Optional.of(List.of("tea", "green")));
    Result<Articles.Envelope<Articles.Article>> created =
        articles.create(new Articles.Envelope<>(draft));
    assertThat(created.header("Location")).contains("/articles/on-sencha");

    String slug = created.value().article().summary().slug();
    articles.update(
        slug, new Articles.Envelope<>(new UpdateArticle(SAME, SAME, Patch.of("Pour."))));
    Articles.Article shown = new ArticlesClient(guest).show(slug).orElseThrow().article();
    assertThat(shown.body()).isEqualTo("Pour.");
    assertThat(shown.summary().title()).isEqualTo("On Sencha");
    return slug;
  }

  private void follow(String slug) {
    ProfilesClient profiles = new ProfilesClient(bob);
    ArticlesClient articles = new ArticlesClient(bob);

    assertThat(profiles.follow("ada").orElseThrow().profile().following()).isTrue();
    assertThat(profiles.show("ada").orElseThrow().profile().following()).isTrue();
    assertThat(new ProfilesClient(guest).show("ada").orElseThrow().profile().following()).isFalse();
    assertThat(articles.feed(FIRST).articles()).extracting(Summary::slug).containsExactly(slug);
    assertThat(profiles.unfollow("ada").orElseThrow().profile().following()).isFalse();
    assertThat(articles.feed(FIRST).articlesCount()).isZero();
  }

  private void like(String slug) {
    ArticlesClient articles = new ArticlesClient(bob);
    Filter liked = new Filter(Optional.of("tea"), Optional.of("ada"), Optional.of("bob"));

    assertThat(articles.favorite(slug).article().summary().favoritesCount()).isOne();
    assertThat(articles.list(liked, FIRST).articles())
        .extracting(Summary::favorited)
        .containsExactly(true);
    assertThat(articles.list(liked, new Paging(1, 1)))
        .isEqualTo(new Articles.Listing(List.of(), 1));
    assertThat(articles.unfavorite(slug).article().summary().favorited()).isFalse();
    assertThat(articles.list(liked, FIRST).articlesCount()).isZero();
  }

  private void comment(String slug) {
    CommentsClient comments = new CommentsClient(bob);
    Comment comment = comments.add(slug, new Comments.Envelope<>(new NewComment("Yes."))).comment();

    assertThat(new CommentsClient(guest).list(slug).comments()).containsExactly(comment);
    assertFails(
        403,
        () -> new CommentsClient(ada).remove(slug, comment.id()),
        "only its author may change it");
    comments.remove(slug, comment.id());
    assertThat(comments.list(slug).comments()).isEmpty();
  }

  @Test
  void invalidValuesAreA422WithEachMessage() {
    UsersClient users = new UsersClient(ada);

    assertFails(
        422,
        () -> users.register(new Users.Envelope<>(new NewUser(" ", "nowhere", "secret"))),
        "user.username: must not be blank",
        "user.email: must be a well-formed email address");
    assertFails(422, () -> signUp("bob"), "user.username: has already been taken");
    assertFails(
        422,
        () ->
            users.update(
                new Users.Envelope<>(new UpdateUser(SAME, SAME, SAME, Patch.of(null), SAME))),
        "user.bio: must not be null");
  }

  @Test
  void missingOrWrongCredentialsAreA401() {
    ClientConfig forged = guest.withHeader("Authorization", "Token forged");

    assertFails(
        401, () -> new UsersClient(guest).login(login("wrong")), "email or password is invalid");
    assertThat(
            failure(() -> new UsersClient(guest).current()).response().header("WWW-Authenticate"))
        .contains("Token realm=\"conduit\"");
    assertThat(failure(() -> new ProfilesClient(forged).show("ada")).status()).isEqualTo(401);
  }

  @Test
  void whatIsMissingOrAnothersIsRefusedInTheSameFormat() {
    String slug = write();

    assertFails(403, () -> new ArticlesClient(bob).remove(slug), "only its author may change it");
    assertFails(404, () -> new ArticlesClient(bob).favorite("none"), "there is no such article");
    assertThat(new ProfilesClient(bob).follow("nobody")).isEmpty();
  }

  private ClientConfig signUp(String name) {
    NewUser user = new NewUser(name, name + "@example.com", "secret");
    String token = new UsersClient(guest).register(new Users.Envelope<>(user)).user().token();
    return guest.withHeader("Authorization", "Token " + token);
  }

  private static Users.Envelope<LoginUser> login(String password) {
    return new Users.Envelope<>(new LoginUser("ada@example.com", password));
  }

  private static StatusException failure(ThrowingCallable call) {
    return catchThrowableOfType(StatusException.class, call);
  }

  private static void assertFails(int status, ThrowingCallable call, String... messages) {
    StatusException failure = failure(call);
    assertThat(failure.status()).isEqualTo(status);
    assertThat(failure.body(Conduit.GenericError.class).orElseThrow().errors().body())
        .containsExactlyInAnyOrder(messages);
  }
}
