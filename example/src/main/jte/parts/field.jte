@import dev.waymark.http.Form
@param Form.Field field
@param String label
@param String autocomplete = null
@param int lines = 1
<div class="field">
  <label for="${field.name()}">${label}@if(!field.required()) <small>optional</small>@endif</label>
  @if(lines > 1)
    <%-- HTML drops the first line break in a text area, so the text's own survives. --%>
    <textarea id="${field.name()}" name="${field.name()}" rows="${lines}" autocomplete="${autocomplete}"
              required="${field.required()}" maxlength="${field.maxLength()}"
              aria-invalid="${!field.messages().isEmpty()}" aria-describedby="${field.name()}-problems">${"\n" + field.text()}</textarea>
  @else
    <input id="${field.name()}" name="${field.name()}" type="${field.type()}" value="${field.text()}" autocomplete="${autocomplete}"
           required="${field.required()}" min="${field.min()}" max="${field.max()}" step="${field.step()}"
           minlength="${field.minLength()}" maxlength="${field.maxLength()}"
           aria-invalid="${!field.messages().isEmpty()}" aria-describedby="${field.name()}-problems">
  @endif
  @template.parts.problems(field)
</div>
