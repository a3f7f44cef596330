@import dev.waymark.http.Form
@param Form.Field field
<p class="problems" id="${field.name()}-problems">${String.join(" ", field.messages())}</p>
