import { refuse } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import { refuseNewer } from "@/lib/domain/team/format";
import { formatNumber } from "@/lib/domain/text/format";
import { packedViewSchema, packView, unpackView, withoutEdgeIds, type PackedView } from "./packed-view";
import type { SavedView } from "./saved-view";

const VERSION = 1;
const PREFIX = "#picture=";
/** Firefox takes an address of up to 1 MiB, and Chrome 2. */
const MAX_LENGTH = 500_000;
const MAX_UNPACKED_BYTES = 32 * 2 ** 20;

async function encode(packed: PackedView): Promise<string> {
  // Unlike raw deflate, this has a checksum, which tells a link that was cut or altered.
  const stream = new Blob([stringifyJson(packed)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  // It ends in a letter, as programs that find links in text leave out a last dash.
  return `${PREFIX}${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}.z`;
}

async function decode(text: string): Promise<unknown> {
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) =>
    char.charCodeAt(0),
  );
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((size += chunk.length) > MAX_UNPACKED_BYTES) throw new RangeError("Too large for a picture.");
      controller.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return parseJson(await new Response(stream.pipeThrough(bounded)).text());
}

export interface PictureFragment {
  /** With its #. A browser sends it to no server. */
  fragment: string;
  /** The edges were too many to name, so it stands for all between its vertices. */
  allEdges: boolean;
}

/** Leaves out what was read from the documents: captions, and the weights of paths. */
export async function fragmentOf(view: SavedView, maxLength = MAX_LENGTH): Promise<PictureFragment> {
  const paths = view.found?.paths?.map(({ weight, ...path }) => path);
  const packed = packView({ ...view, found: { ...view.found, paths } });
  const exact = await encode(packed);
  if (exact.length <= maxLength) return { fragment: exact, allEdges: false };
  const fragment = await encode(withoutEdgeIds(packed));
  if (fragment.length <= maxLength) return { fragment, allEdges: true };
  return refuse("limit", `This picture does not fit in a link of ${formatNumber(maxLength)} characters.`, {
    advice: "Save it as a view for the team, which has a short address, or hide some of it.",
  });
}

export function holdsPicture(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export async function viewInFragment(fragment: string): Promise<SavedView> {
  const [version, text = ""] = fragment.slice(PREFIX.length).split(".");
  refuseNewer("This link", Number(version) || VERSION, VERSION);
  const { data } = packedViewSchema.safeParse(await decode(text).catch(() => undefined));
  if (data) return unpackView(data);
  return refuse("invalid", "The picture in this link is damaged or cut short.", {
    advice: "Check that the whole link was copied, or ask for a view that is saved for the team.",
  });
}
