// What surrounds every page: navigation, dark mode, menus and toasts.
import Alpine from '/vendor/alpine.js';
import htmx from '/vendor/htmx.js';

const TOAST_MILLISECONDS = 5000;
const MENU_GAP = 6;
const root = document.documentElement;

export const frame = Alpine.reactive({
  section: '',
  language: 'English',
  isDark: root.classList.contains('dark'),
  showsSidebar: false,
  showsRequirements: false,
  toasts: [],

  enter({ title, section }) {
    document.title = `${title} · ${root.dataset.name}`;
    Object.assign(frame, { section, showsSidebar: false });
  },
  toggleDark() {
    frame.isDark = root.classList.toggle('dark');
    localStorage.setItem('theme', frame.isDark ? 'dark' : 'light');
  },
  toast(message) {
    frame.toasts = [{ message }];
    const shown = frame.toasts;
    setTimeout(() => shown.pop(), TOAST_MILLISECONDS);
  },
  /** Loads another document, which then shows the message. */
  leave(url, message) {
    sessionStorage.setItem('toast', message);
    location.assign(url);
  },
  reset() {
    sessionStorage.clear();
    frame.leave(location.href, 'The sample data is restored.');
  },
});

/** A button and the popover after it. The browser closes it on Escape or a click outside. */
export const menu = () => ({
  init() {
    const [button, popover] = this.$el.children;
    button.popoverTargetElement = popover;
    popover.addEventListener('click', () => popover.hidePopover());
    popover.addEventListener('beforetoggle', () => {
      const { top, right, bottom } = button.getBoundingClientRect();
      const opensUp = bottom > innerHeight * 0.7;
      popover.style.right = `${innerWidth < 640 ? MENU_GAP : root.clientWidth - right}px`;
      popover.style.top = opensUp ? '' : `${bottom + MENU_GAP}px`;
      popover.style.bottom = opensUp ? `${innerHeight - top + MENU_GAP}px` : '';
    });
  },
});

const carried = sessionStorage.getItem('toast');
sessionStorage.removeItem('toast');
if (carried) frame.toast(carried);

// Going back asks the server again: a snapshot would hold Alpine's output as well as its templates.
Object.assign(htmx.config, { historyCacheSize: 0, defaultSettleDelay: 0, attributesToSettle: [] });
Alpine.interceptInit((element) => {
  if (element.hasAttribute('hx-get')) queueMicrotask(() => htmx.process(element));
});
htmx.on('htmx:afterSwap', () => document.getElementById('content-area').focus({ preventScroll: true }));
htmx.on('htmx:sendError', () => frame.toast('The mockup server is not running.'));
htmx.on('htmx:responseError', ({ detail }) => location.assign(detail.elt.href));

// Keeps htmx from a click that asks for a new tab.
addEventListener(
  'click',
  (event) => {
    if ((event.ctrlKey || event.metaKey || event.shiftKey) && event.target.closest('a[hx-get]')) event.stopPropagation();
  },
  true,
);
addEventListener('wheel', ({ target }) => target.closest('.menu') || document.querySelector('.menu:popover-open')?.hidePopover());
