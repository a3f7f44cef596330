@import dev.waymark.example.admin.AdminLinks
@import dev.waymark.example.admin.Staff
@import dev.waymark.example.catalog.Product
@import dev.waymark.example.store.ProductsLinks
@import dev.waymark.example.web.Words
@import java.util.List
@param Staff staff
@param List<Product> products
@template.layout.page(title = "Back office", content = @`
  <section class="sheet">
    <p class="eyebrow">Signed in as ${staff.name()}</p>
    <div class="summary">
      <h1>Stock</h1>
      <a class="button quiet" href="${AdminLinks.export().toString()}">Download as CSV</a>
    </div>
    <table>
      @for(Product product : products)
        <tr id="${product.slug()}">
          <td class="thumb">@template.parts.picture(product)</td>
          <th scope="row">
            <a href="${ProductsLinks.show(product.slug()).toString()}">${product.name()}</a>
            <small>${Words.euros(product.price())} · ${Words.stock(product)}</small>
          </th>
          @if(staff.isManager())
            <td><a class="button quiet" href="${AdminLinks.photo(product.slug()).toString()}">Photo</a></td>
            <td>
              <form method="post" action="${AdminLinks.setStock(product.slug()).toString()}">
                <input type="number" name="stock" value="${product.stock()}" min="0" max="9999" required aria-label="Stock of ${product.name()}">
                <button class="button quiet">Save</button>
              </form>
            </td>
          @endif
        </tr>
      @endfor
    </table>
  </section>
`)
