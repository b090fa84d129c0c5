@param FormState form
@param String name
@param String label
@param boolean required = false
@param boolean many = false

<div>
    <label class="label" for="${name}">${label}</label>
    <input class="control" id="${name}" name="${name}" type="file" required="${required}" multiple="${many}">
    @template.components.errors(messages = form.errors(name))
</div>
