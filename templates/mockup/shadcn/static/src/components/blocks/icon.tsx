import {
  Banknote,
  Bell,
  BookOpen,
  Briefcase,
  Building,
  Calendar,
  ChartColumn,
  CircleCheck,
  Clock,
  FileText,
  Folder,
  Globe,
  Heart,
  House,
  Image,
  List,
  Lock,
  type LucideIcon,
  Mail,
  MapPin,
  MessageSquare,
  Package,
  Settings,
  Shield,
  ShoppingCart,
  Star,
  Tag,
  Truck,
  User,
  Users,
  Wrench,
  Zap,
} from 'lucide-react';

const icons = new Map<string, LucideIcon>([
  ['home', House],
  ['user', User],
  ['users', Users],
  ['lock', Lock],
  ['settings', Settings],
  ['bell', Bell],
  ['mail', Mail],
  ['chat', MessageSquare],
  ['document', FileText],
  ['folder', Folder],
  ['book', BookOpen],
  ['image', Image],
  ['calendar', Calendar],
  ['clock', Clock],
  ['chart', ChartColumn],
  ['money', Banknote],
  ['cart', ShoppingCart],
  ['box', Package],
  ['truck', Truck],
  ['map', MapPin],
  ['building', Building],
  ['tag', Tag],
  ['star', Star],
  ['heart', Heart],
  ['check', CircleCheck],
  ['shield', Shield],
  ['tool', Wrench],
  ['globe', Globe],
  ['bolt', Zap],
  ['briefcase', Briefcase],
  ['list', List],
]);

export function Icon({ name, ...props }: React.ComponentProps<LucideIcon> & { name: string }) {
  const Shape = icons.get(name) ?? List;
  return <Shape {...props} />;
}

export function IconTile({ name }: { name: string }) {
  return (
    <span
      data-slot="icon-tile"
      className="grid size-8 shrink-0 place-items-center rounded-md bg-primary-soft text-primary-text"
    >
      <Icon name={name} className="size-4" />
    </span>
  );
}
