@import dev.waymark.example.store.Basket
@import dev.waymark.example.store.BasketsLinks
@import dev.waymark.example.store.Checkout
@import dev.waymark.example.store.ProductsLinks
@import dev.waymark.example.web.Words
@import dev.waymark.http.Form
@import java.math.BigDecimal
@import java.util.List
@param Basket basket
@param List<Basket.Line> lines
@param Form<Checkout> form
@param boolean ordered
@template.layout.page(title = "Basket", basket = basket, script = "checkout.js", content = @`
  @if(lines.isEmpty())
    <div class="notice">
      <h1>${ordered ? "Thank you. The kettle is on." : "Your basket is empty"}</h1>
      <a class="button" href="${ProductsLinks.list().toString()}">Browse the shop</a>
    </div>
  @else
    <section class="sheet">
      <h1>Your basket</h1>
      <table>
        @for(Basket.Line line : lines)
          <tr>
            <td class="thumb">@template.parts.picture(line.product())</td>
            <th scope="row">
              <a href="${ProductsLinks.show(line.product().slug()).toString()}">${line.product().name()}</a>
              <small>${line.quantity()} × ${Words.euros(line.product().price())} · ${Words.stock(line.product())}</small>
            </th>
            <td class="price">${Words.euros(line.price())}</td>
            <td>
              <form method="post" action="${BasketsLinks.remove(line.product().slug()).toString()}">
                <button class="button quiet">Remove</button>
              </form>
            </td>
          </tr>
        @endfor
      </table>
      @template.parts.checkout(form, lines.stream().map(Basket.Line::price).reduce(BigDecimal.ZERO, BigDecimal::add))
    </section>
  @endif
`)
