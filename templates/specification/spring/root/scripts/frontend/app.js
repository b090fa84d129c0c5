import Alpine from 'alpinejs';
import 'htmx.org';
import './app.css';

Alpine.store('theme', {
  toggle() {
    const isDark = document.documentElement.classList.toggle('dark');
    document.cookie = 'theme=' + (isDark ? 'dark' : 'light') + '; path=/; max-age=31536000; samesite=lax';
  },
});
Alpine.start();

document.addEventListener('submit', (event) => {
  const question = event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

// A fragment that fails, or that leads to the sign-in page, is shown as a whole page instead.
document.addEventListener('htmx:beforeSwap', (event) => {
  if (event.detail.isError || !event.detail.xhr.responseURL.includes('/fragments/')) {
    event.preventDefault();
    window.location.reload();
  }
});
document.addEventListener('htmx:sendError', () => window.location.reload());
