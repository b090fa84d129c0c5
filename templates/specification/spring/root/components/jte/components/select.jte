@param FormState form
@param String name
@param String label
@param List<Choice> choices
@param boolean required = false
@param boolean many = false

<div>
    <label class="label" for="${name}">${label}</label>
    <select class="control" id="${name}" name="${name}" required="${required}" multiple="${many}">
        @if(!many)
            <option value=""></option>
        @endif
        @for(Choice choice : form.withPresent(name, choices))
            <option value="${choice.value()}" selected="${form.holds(name, choice.value())}">${choice.label()}</option>
        @endfor
    </select>
    @if(many)
        <input type="hidden" name="_${name}" value="on">
    @endif
    @template.components.errors(messages = form.errors(name))
</div>
