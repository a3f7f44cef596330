@import dev.waymark.example.store.BasketsLinks
@import dev.waymark.example.store.Checkout
@import dev.waymark.example.store.CheckoutBinder
@import dev.waymark.example.web.Words
@import dev.waymark.http.Form
@import java.math.BigDecimal
@param Form<Checkout> form
@param BigDecimal total
!{var delivery = form.field(CheckoutBinder.Fields.DELIVERY);}
!{var terms = form.field(CheckoutBinder.Fields.TERMS);}
<form id="checkout" class="fields" method="post" action="${BasketsLinks.checkOut().toString()}">
  @template.parts.field(field = form.field(CheckoutBinder.Fields.NAME), label = "Name", autocomplete = "name")
  @template.parts.field(field = form.field(CheckoutBinder.Fields.EMAIL), label = "Email", autocomplete = "email")
  @template.parts.field(field = form.field(CheckoutBinder.Fields.ADDRESS), label = "Address", autocomplete = "street-address", lines = 3)
  @template.parts.field(field = form.field(CheckoutBinder.Fields.NOTE), label = "A note for the card", lines = 3)
  <div class="field">
    <label><input type="radio" name="${delivery.name()}" value="post" checked="${delivery.has("post")}"> By post</label>
    <label><input type="radio" name="${delivery.name()}" value="courier" checked="${delivery.has("courier")}"> By courier</label>
    @template.parts.problems(delivery)
  </div>
  <div class="field">
    <label><input type="checkbox" name="${terms.name()}" checked="${terms.checked()}"> I know that nothing here is for sale</label>
    @template.parts.problems(terms)
  </div>
  <div class="summary">
    <h2>Total ${Words.euros(total)}</h2>
    <button class="button">Place the order</button>
  </div>
</form>
