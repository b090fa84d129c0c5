@param String label
@param Cell cell

<div class="mb-3">
    <dt class="hint">${label}</dt>
    <dd>@template.components.cell(cell = cell)</dd>
</div>
