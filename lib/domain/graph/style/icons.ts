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

/** The icon's white strokes, as SVG markup on a grid of 24. */
export function iconMarkup(icon: IconName): string {
  const shapes = ICONS[icon].map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
    return `<${tag} ${pairs.join(" ")}/>`;
  });
  const pen = 'fill="none" stroke="#fff" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
  return `<g ${pen}>${shapes.join("")}</g>`;
}

const images = new Map<IconName, string>();

/** The icon as an image address, with a margin that fits it inside a round vertex. */
export function iconImage(icon: IconName): string {
  const known = images.get(icon);
  if (known) return known;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="168" height="168" viewBox="-9 -9 42 42">${iconMarkup(icon)}</svg>`;
  const image = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  images.set(icon, image);
  return image;
}
