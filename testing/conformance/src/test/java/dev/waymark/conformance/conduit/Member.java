package dev.waymark.conformance.conduit;

import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A user as the application keeps one, which is in memory and for one test. */
final class Member {
  final String token = UUID.randomUUID().toString();
  final Set<Member> followed = ConcurrentHashMap.newKeySet();
  volatile String username;
  volatile String email;
  volatile String password;
  volatile String bio = "";
  volatile String image = "";

  Member(String username, String email, String password) {
    this.username = username;
    this.email = email;
    this.password = password;
  }
}
