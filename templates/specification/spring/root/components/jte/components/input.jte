@param FormState form
@param String name
@param String label
@param String type = "text"
@param boolean required = false

<div>
    <label class="label" for="${name}">${label}</label>
    <input class="control" id="${name}" name="${name}" type="${type}" required="${required}"
           step="${type.equals("number") ? "any" : null}" value="${type.equals("password") ? null : form.value(name)}">
    @template.components.errors(messages = form.errors(name))
</div>
