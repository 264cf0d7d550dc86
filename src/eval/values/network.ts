// `core::net`'s addresses as text.
import type { ValueView } from "../value_view.ts";
import { fieldNamed, libraryTypeName, numberIn } from "./parts.ts";

/** As RFC 5952 asks: the first longest run of two or more zero groups becomes `::`. */
function ipv6Text(octets: Uint8Array): string {
  const groups = Array.from(
    { length: 8 },
    (_, index) => (octets[2 * index]! << 8 | octets[2 * index + 1]!).toString(16),
  );
  const text = groups.join(":");
  if (text.startsWith("0:0:0:0:0:ffff:")) return `::ffff:${octets.subarray(12).join(".")}`;
  const zeros = (match: RegExpExecArray): number => match[0].replaceAll(":", "").length;
  const [run] = [...text.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)].sort((a, b) => zeros(b) - zeros(a));
  return run ? `${text.slice(0, run.index)}::${text.slice(run.index + run[0].length)}` : text;
}

export function addressText(view: ValueView): string {
  switch (libraryTypeName(view.ty)) {
    case "Ipv4Addr":
      return view.plainBytes()!.join(".");
    case "Ipv6Addr":
      return ipv6Text(view.plainBytes()!);
    case "SocketAddrV4":
      return `${addressText(fieldNamed(view, "ip"))}:${numberIn(fieldNamed(view, "port"))}`;
    case "SocketAddrV6": {
      const scope = numberIn(fieldNamed(view, "scope_id"));
      return `[${addressText(fieldNamed(view, "ip"))}${scope ? `%${scope}` : ""}]:${
        numberIn(fieldNamed(view, "port"))
      }`;
    }
    default:
      return addressText(view.fields()[0]!);
  }
}
