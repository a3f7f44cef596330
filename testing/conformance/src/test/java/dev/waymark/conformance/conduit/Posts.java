package dev.waymark.conformance.conduit;

import dev.waymark.http.HttpException;
import java.time.Instant;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** All articles, the newest first. */
final class Posts {
  record Text(String title, String description, String body, Instant at) {}

  record Remark(long id, Member author, String body, Instant at) {}

  static final class Post {
    final String slug;
    final Member author;
    final List<String> tags;
    final Instant createdAt;
    final Set<Member> fans = ConcurrentHashMap.newKeySet();
    final List<Remark> remarks = new CopyOnWriteArrayList<>();
    volatile Text text;

    private Post(String slug, Member author, List<String> tags, Text text) {
      this.slug = slug;
      this.author = author;
      this.tags = tags;
      this.createdAt = text.at();
      this.text = text;
    }
  }

  final Deque<Post> all = new ConcurrentLinkedDeque<>();

  /** Starts where a double can no longer count, so that a client that rounds an id fails. */
  final AtomicLong lastRemark = new AtomicLong(1L << 53);

  Optional<Post> find(String slug) {
    return all.stream().filter(post -> post.slug.equals(slug)).findFirst();
  }

  Post get(String slug) {
    return find(slug).orElseThrow(() -> new HttpException(404, "there is no such article"));
  }

  synchronized Post add(Member author, List<String> tags, Text text) {
    String stem = text.title().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-");
    String slug = stem;
    // "feed" is the path of another route.
    for (int n = 2; slug.equals("feed") || find(slug).isPresent(); n++) {
      slug = stem + "-" + n;
    }
    Post post = new Post(slug, author, tags, text);
    all.addFirst(post);
    return post;
  }
}
