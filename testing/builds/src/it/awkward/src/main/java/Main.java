import dev.waymark.annotation.Route;

/** A route in the default package. */
public final class Main {
  @Route("/bare/{n}")
  void bare(int n) {}

  public static void main(String[] args) {
    System.out.println(odd.Probe.roundTrip());
    System.out.println(MainLinks.bare(7));
  }
}
