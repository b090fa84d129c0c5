@Controller
class HomeController {

    @GetMapping("/")
    String home() {
        return "pages/home";
    }
}
