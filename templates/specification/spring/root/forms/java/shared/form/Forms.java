import jakarta.validation.Validator;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

@Component
public class Forms {

    private final SpringValidatorAdapter validator;
    private final Records records;

    Forms(Validator validator, Records records) {
        this.validator = new SpringValidatorAdapter(validator);
        this.records = records;
    }

    public FormState fresh(Form form) {
        return state(new BeanPropertyBindingResult(form, "input"));
    }

    public FormState state(BindingResult result) {
        return new FormState(result, records);
    }

    /** Validates and saves, then redirects to what `save` returns. On a fault it shows the form again. */
    public String submit(
            Form form, BindingResult errors, Model model, RedirectAttributes redirect, String template, Supplier<String> save) {
        if (!errors.hasErrors()) {
            form.dropBlankParts();
            validator.validate(form, errors);
        }
        if (!errors.hasErrors()) {
            try {
                return done(redirect, save.get());
            } catch (RuleViolation violation) {
                errors.rejectValue(violation.field(), "rule", violation.getMessage());
            }
        }
        model.addAttribute("form", state(errors));
        return template;
    }

    public String done(RedirectAttributes redirect, String url) {
        redirect.addFlashAttribute("notice", "Done.");
        return "redirect:" + url;
    }
}
