@param FormState form
@param String name
@param String label

<div>
    <input type="hidden" name="_${name}" value="on">
    <label><input type="checkbox" name="${name}" value="true" checked="${form.holds(name, "true")}"> ${label}</label>
    @template.components.errors(messages = form.errors(name))
</div>
