import { Bell, Check, Globe, LogIn, LogOut, Moon, Settings, Sun, User } from 'lucide-react';
import { useTheme } from 'next-themes';
import { Link } from 'react-router';
import { Avatar, AvatarFallback } from '@/components/ui/avatar.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from '@/components/ui/dropdown-menu.tsx';
import { languages, useLanguage } from '@/lib/language.ts';
import { useNotifications, useRole } from '@/lib/role.ts';
import { formatDate } from '@/lib/values.ts';

export function ThemeToggle() {
  const { resolvedTheme, setTheme } = useTheme();
  const isDark = resolvedTheme === 'dark';
  return (
    <Button
      variant="ghost"
      size="icon"
      aria-label="Dark mode"
      aria-pressed={isDark}
      onClick={() => setTheme(isDark ? 'light' : 'dark')}
    >
      {isDark ? <Sun /> : <Moon />}
    </Button>
  );
}

export function LocaleMenu() {
  const [chosen, choose] = useLanguage();
  return (
    <DropdownMenu>
      <DropdownMenuTrigger asChild>
        <Button variant="ghost" size="icon" aria-label="Language" className="max-sm:hidden">
          <Globe />
        </Button>
      </DropdownMenuTrigger>
      <DropdownMenuContent>
        {languages.map((language) => (
          <DropdownMenuItem key={language} onSelect={() => choose(language)}>
            {language}
            {language === chosen && <Check className="ml-auto" />}
          </DropdownMenuItem>
        ))}
      </DropdownMenuContent>
    </DropdownMenu>
  );
}

export function NotificationMenu() {
  const role = useRole();
  const unread = useNotifications().records.filter((notification) => !notification.read);
  const inbox = `/${role.slug}/notifications`;
  return (
    <DropdownMenu>
      <DropdownMenuTrigger asChild>
        <Button variant="ghost" size="icon" aria-label={`Notifications, ${unread.length} unread`} className="relative">
          <Bell />
          {unread.length > 0 && (
            <Badge className="absolute -right-0.5 -top-0.5 h-4 min-w-4 justify-center bg-destructive px-1 text-[10px] text-destructive-foreground">
              {unread.length}
            </Badge>
          )}
        </Button>
      </DropdownMenuTrigger>
      <DropdownMenuContent className="w-80">
        <DropdownMenuLabel>{unread.length > 0 ? 'Unread' : 'You are all caught up'}</DropdownMenuLabel>
        {unread.slice(0, 4).map(({ _id, title, time }) => (
          <DropdownMenuItem key={_id} asChild className="block">
            <Link to={inbox}>
              <span className="block truncate">{String(title)}</span>
              <span className="text-xs text-muted-foreground">{formatDate(String(time), true)}</span>
            </Link>
          </DropdownMenuItem>
        ))}
        <DropdownMenuSeparator />
        <DropdownMenuItem asChild className="justify-center font-medium text-primary-text">
          <Link to={inbox}>View all notifications</Link>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenu>
  );
}

export function UserMenu() {
  const { slug, user, isPublic, signInTo } = useRole();
  return (
    <DropdownMenu>
      <DropdownMenuTrigger className="relative ml-2 rounded-full">
        <span className="sr-only">User menu</span>
        <Avatar aria-hidden>
          <AvatarFallback>{isPublic ? <User className="size-4" /> : user.initials}</AvatarFallback>
        </Avatar>
      </DropdownMenuTrigger>
      <DropdownMenuContent className="w-60">
        <DropdownMenuLabel>
          {user.name}
          <span className="block truncate text-xs font-normal text-muted-foreground">{user.email}</span>
        </DropdownMenuLabel>
        <DropdownMenuSeparator />
        <DropdownMenuItem asChild>
          <Link to={`/${slug}/profile`}>
            <User /> Profile
          </Link>
        </DropdownMenuItem>
        <DropdownMenuItem asChild>
          <Link to={`/${slug}/account`}>
            <Settings /> Account
          </Link>
        </DropdownMenuItem>
        <DropdownMenuSeparator />
        <DropdownMenuItem asChild>
          <Link to={signInTo ?? '/'}>
            {isPublic && signInTo ? <LogIn /> : <LogOut />} {isPublic && signInTo ? 'Sign in' : 'Sign out'}
          </Link>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenu>
  );
}
