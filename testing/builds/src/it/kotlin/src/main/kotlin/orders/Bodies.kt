package orders

import dev.waymark.annotation.Body
import dev.waymark.annotation.Length
import dev.waymark.annotation.Range
import dev.waymark.annotation.Route
import dev.waymark.http.HttpMethod
import dev.waymark.http.Json
import dev.waymark.jackson.JacksonJson
import dev.waymark.query.BindingException

/** Without its Kotlin module, Jackson calls the constructor of no parameters that Kotlin adds. */
data class Defaults(@param:Range(min = 1, max = 5) var cups: Int = 1, var note: String = "")

/** Jackson never calls the secondary constructor, which has as many parameters as the primary. */
data class Secondary(val cups: Int, val sugar: Int) {
    constructor(@Length(max = 9) name: String, @Range(max = 5) cups: Int) : this(cups, name.length)
}

@Route("/brews")
class Brews {
    @Route(method = HttpMethod.POST)
    fun add(@Body defaults: Defaults) {}

    @Route(method = HttpMethod.PUT)
    fun put(@Body secondary: Secondary) {}
}

/** Prints the keys that are refused in a good body and in a bad one. */
fun readBoundedBodies() {
    fun show(title: String, json: Json, type: Class<*>) {
        val keys = listOf(1, 9).map { cups ->
            try {
                json.read("""{"cups":$cups,"sugar":9}""".toByteArray(), type)
                listOf()
            } catch (e: BindingException) {
                e.problems().map { it.key() }
            }
        }
        println("${type.simpleName} $title: ${keys.joinToString(" ")}")
    }
    show("with the module", teas.json, Defaults::class.java)
    show("without the module", JacksonJson(), Defaults::class.java)
    show("with the module", teas.json, Secondary::class.java)
}
