const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** The address to give the class: the one in use, unless only this machine can reach that. */
export function classAddress(addresses: string[]): { origin: string; reachable: boolean } {
  const origin = LOOPBACK.test(location.hostname) ? addresses[0] : location.origin;
  return { origin: origin ?? location.origin, reachable: origin !== undefined };
}
