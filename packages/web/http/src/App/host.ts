import { isIPv4 } from "node:net";
import { hostname, type NetworkInterfaceInfo, networkInterfaces } from "node:os";

/** The name of this machine, or with `ipAddr` its first IPv4 address, loopback if it has no other. */
export function getHostName(ipAddr = false): string {
  if (!ipAddr) return hostname();
  return (
    addresses().find(({ family, internal }) => family === "IPv4" && !internal)?.address ??
    "127.0.0.1"
  );
}

/** Whether `host` is this machine's name, one of its addresses, or `localhost`. Asks no name server. */
export function sameHost(host: string): boolean {
  const name = host.toLowerCase().replace(/\.$/, "");
  if (name === "localhost" || name === "::1" || (isIPv4(name) && name.startsWith("127.")))
    return true;
  return name === hostname().toLowerCase() || addresses().some(({ address }) => address === name);
}

function addresses(): NetworkInterfaceInfo[] {
  return Object.values(networkInterfaces()).flatMap((each) => each ?? []);
}
