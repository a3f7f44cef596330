package notes;

import dev.waymark.annotation.WebApp;

@WebApp(routes = {Notes.class, About.class})
public final class App {}
