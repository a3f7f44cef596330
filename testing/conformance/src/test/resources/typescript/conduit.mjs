// Calls every operation of Conduit, in Node or in a browser. tsc checks this file too.

import {
  ArticlesClient,
  CommentsClient,
  ProfilesClient,
  StatusError,
  TagsClient,
  UsersClient,
} from "../js/dev/waymark/conformance/conduit/ConduitClients.js";

/** @type {<T>(actual: T, expected: NoInfer<T>) => void} */
const same = (actual, expected) => {
  /** @param {unknown} value */
  const text = (value) =>
    JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `${each}n` : each));
  if (text(actual) !== text(expected)) {
    throw new Error(`expected ${text(expected)}, got ${text(actual)}`);
  }
};

/** @type {(call: Promise<unknown>, status: number, ...messages: string[]) => Promise<void>} */
const fails = async (call, status, ...messages) => {
  const error = await call.catch((thrown) => thrown);
  if (!(error instanceof StatusError)) throw new Error(`expected a ${status}, got ${error}`);
  same(error.status, status);
  same(error.body?.errors.body.length, Math.max(messages.length, 1));
  for (const message of messages) same(error.body?.errors.body.includes(message), true);
};

/** @param {string} [baseUrl] left out in a page of the same origin */
export async function tour(baseUrl) {
  /** @param {string} [token] */
  const clientsOf = (token) => {
    const options = { baseUrl, headers: { Authorization: token && `Token ${token}` } };
    return {
      users: new UsersClient(options),
      profiles: new ProfilesClient(options),
      articles: new ArticlesClient(options),
      comments: new CommentsClient(options),
      tags: new TagsClient(options),
    };
  };
  const guest = clientsOf();
  /** @param {string} username */
  const signUp = async (username) => {
    const user = { username, email: `${username}@example.com`, password: "secret" };
    return clientsOf((await guest.users.register({ user })).user.token);
  };
  const ada = await signUp("ada");
  const bob = await signUp("bob");

  const { user } = await ada.users.update({ user: { bio: "Thé 🍵" } });
  same([user.username, user.bio], ["ada", "Thé 🍵"]);
  same(await ada.users.current(), { user });
  same(await guest.users.login({ user: { email: user.email, password: "secret" } }), { user });

  const article = { title: "Été à Uji", description: "A note", body: "Steep.", tagList: ["tea"] };
  const created = await ada.articles.create({ article });
  const { slug } = created.value.article;
  same(created.status, 201);
  same(created.headers.get("Location"), "/articles/%C3%A9t%C3%A9-%C3%A0-uji");
  await ada.articles.update(slug, { article: { body: "Pour." } });
  const shown = await guest.articles.show(slug);
  same([shown?.article.title, shown?.article.body], [article.title, "Pour."]);
  same(await guest.tags.list(), { tags: ["tea"] });

  same((await bob.profiles.follow("ada"))?.profile.following, true);
  same((await guest.profiles.show("ada"))?.profile.following, false);
  same((await bob.articles.feed()).articles[0]?.slug, slug);
  same((await bob.profiles.unfollow("ada"))?.profile.following, false);

  same((await bob.articles.favorite(slug)).article.favoritesCount, 1);
  same((await bob.articles.list({ favorited: "bob" }, { limit: 1 })).articles[0]?.favorited, true);
  same((await bob.articles.unfavorite(slug)).article.favorited, false);

  const { comment } = await bob.comments.add(slug, { comment: { body: "Yes." } });
  same(comment.id, 2n ** 53n + 1n);
  same(await guest.comments.list(slug), { comments: [comment] });
  await fails(ada.comments.remove(slug, comment.id), 403, "only its author may change it");
  await bob.comments.remove(slug, comment.id);

  await fails(guest.users.current(), 401);
  await fails(clientsOf("forged").articles.list(), 401);
  await fails(signUp("ada"), 422, "user.username: has already been taken");
  await fails(
    ada.articles.create({ article: { ...article, title: " ", body: "" } }),
    422,
    "article.title: must not be blank",
    "article.body: must not be blank",
  );
  const aborted = guest.tags.list({ signal: AbortSignal.abort("left") });
  same(await aborted.catch((reason) => reason), "left");

  await ada.articles.remove(slug);
  same(await guest.articles.show(slug), null);
  await fails(bob.articles.favorite(slug), 404, "there is no such article");
  return "done";
}
