package dev.waymark.conformance.conduit;

import dev.waymark.query.BindingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** All users. No two have one name or one address. */
final class Members {
  private final List<Member> all = new ArrayList<>();

  synchronized Optional<Member> find(Predicate<Member> test) {
    return all.stream().filter(test).findFirst();
  }

  synchronized Member add(Member member) {
    rename(member, member.username, member.email);
    all.add(member);
    return member;
  }

  synchronized void rename(Member member, String username, String email) {
    if (find(other -> !other.equals(member) && other.username.equals(username)).isPresent()) {
      throw BindingException.invalid("user.username", "has already been taken");
    } else if (find(other -> !other.equals(member) && other.email.equals(email)).isPresent()) {
      throw BindingException.invalid("user.email", "has already been taken");
    }
    member.username = username;
    member.email = email;
  }
}
