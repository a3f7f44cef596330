package orders

import dev.waymark.annotation.*
import dev.waymark.http.*
import dev.waymark.routing.Link
import java.math.BigDecimal
import java.time.LocalDate
import teas.Kind
import teas.Tea

@QueryState
data class Paging(@Default("1") val page: Int = 1, val size: Int = 20)

@QueryState
data class Filter(
    val kinds: Set<Kind>,
    val price: Map<String, BigDecimal>,
    @Default("false") val isOpen: Boolean,
    @DatePattern("dd.MM.uuuu") val day: LocalDate?,
    @Range(max = 9) val stars: Int?,
    val note: String? = null,
)

@QueryState
data class Sorting(@Default("name") val by: String = "name", @Default("false") val down: Boolean = false)

data class Order(val tea: String, val count: Int = 1, val note: String?)

data class Customer(val name: String)

@Provides(Customer::class)
class SignIn : Middleware {
    override fun handle(request: Request, next: Handler): Response =
        request.header("X-Name").map { next.handle(request.with(Customer::class.java, Customer(it))) }
            .orElseGet { Response.forbidden() }
}

@Route("/orders")
class Orders {
    @Route
    fun list(filter: Filter, sorting: Sorting): String = "$filter $sorting"

    @Route("/paged")
    fun paged(paging: Paging, @Param limit: Int = 10): String = "$paging $limit"

    @Route("/kinds/{*path}")
    fun kinds(path: List<Kind>, @Param also: List<Kind>, @Header accept: String?): String = "$path $also $accept"

    @Route("/{id}/note")
    fun note(id: Int): String? = if (id == 1) "strong" else null

    @Route("/{id}/tea")
    fun tea(id: Int): Link? = if (id == 1) teas.TeasLinks.show(1) else null

    @Route("/teas")
    fun teas(): List<Tea> = listOf(Tea(1, "Sencha"))

    @Use(SignIn::class)
    @Route(method = HttpMethod.POST)
    fun place(@Body order: Order, @Context customer: Customer): String = "$order $customer"

    @Route("/{id}", method = HttpMethod.DELETE)
    fun cancel(id: Int) {}
}

@OpenApi(title = "Orders", version = "1", serve = true)
@WebApp(routes = [Orders::class, teas.Teas::class])
class Shop
