package orders

import dev.waymark.http.HttpMethod
import dev.waymark.http.Request
import teas.Kind

/** Prints the answer to each of a few requests. */
fun main() {
    val router = ShopRouter.builder().json(teas.json).build()
    fun send(request: Request) {
        val response = router.handle(request)
        val shown = response.header("Location").orElseGet { response.bodyText() }
        println("${request.method()} ${request.target()} -> ${response.status()} $shown")
    }
    val filter = FilterBinder.parse("kinds=black&price.max=2.50&isOpen&day=01.05.2024")
    listOf(
        "/teas?q=a&kind=green&kind=black", "/teas?page=0", "/teas/1", "/teas/2",
        OrdersLinks.list(filter, Sorting(down = true)), "/orders?stars=10", "/orders/paged",
        OrdersLinks.kinds(listOf(Kind.GREEN, Kind.BLACK), listOf(Kind.BLACK)),
        "/orders/1/note", "/orders/2/note", "/orders/1/tea", "/orders/2/tea", "/orders/teas",
    ).forEach { send(Request.of(HttpMethod.GET, it.toString())) }
    val post = Request.of(HttpMethod.POST, "/orders")
    send(post)
    send(post.withHeader("X-Name", "a").withBody("application/json", """{"tea":"Sencha"}"""))
    send(post.withHeader("X-Name", "a").withBody("application/json", "{}"))
    send(Request.of(HttpMethod.DELETE, "/orders/1"))
    readBoundedBodies()
}
