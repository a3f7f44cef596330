package lending;

public record Member(String name) {}
