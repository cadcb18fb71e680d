import {
  BookOpen,
  Box,
  Building,
  Calendar,
  Car,
  Carrot,
  Circle,
  CreditCard,
  Diamond,
  FileText,
  Film,
  Flame,
  Folder,
  Globe,
  Heart,
  Hexagon,
  MapPin,
  MessageSquare,
  MoveRight,
  Music,
  Package,
  Plane,
  Server,
  Shield,
  ShoppingCart,
  Square,
  Star,
  Tag,
  TramFront,
  Triangle,
  User,
  Users,
  Utensils,
  Wrench,
  type IconNode,
} from "lucide";

/** Icons as data, so that the page, the canvas and an exported picture all draw the same strokes. */
export const ICONS = {
  circle: Circle,
  diamond: Diamond,
  hexagon: Hexagon,
  triangle: Triangle,
  square: Square,
  star: Star,
  box: Box,
  person: User,
  people: Users,
  building: Building,
  place: MapPin,
  globe: Globe,
  plane: Plane,
  train: TramFront,
  car: Car,
  package: Package,
  cart: ShoppingCart,
  card: CreditCard,
  document: FileText,
  book: BookOpen,
  film: Film,
  music: Music,
  tag: Tag,
  folder: Folder,
  calendar: Calendar,
  message: MessageSquare,
  server: Server,
  shield: Shield,
  tool: Wrench,
  heart: Heart,
  dish: Utensils,
  carrot: Carrot,
  flame: Flame,
  arrow: MoveRight,
} satisfies Record<string, IconNode>;

export type IconName = keyof typeof ICONS;

export const ICON_NAMES = Object.keys(ICONS) as [IconName, ...IconName[]];

/** The icon's strokes in the current colour, as SVG markup on a grid of 24. */
export function iconMarkup(icon: IconName): string {
  const shapes = ICONS[icon].map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
    return `<${tag} ${pairs.join(" ")}/>`;
  });
  const pen =
    'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
  return `<g ${pen}>${shapes.join("")}</g>`;
}
