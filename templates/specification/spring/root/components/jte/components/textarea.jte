@param FormState form
@param String name
@param String label
@param boolean required = false

<div>
    <label class="label" for="${name}">${label}</label>
    <textarea class="control" id="${name}" name="${name}" rows="6" required="${required}">${form.value(name)}</textarea>
    @template.components.errors(messages = form.errors(name))
</div>
