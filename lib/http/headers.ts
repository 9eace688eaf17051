interface HeaderRule {
  source: string;
  headers: { key: string; value: string }[];
}

/** Nothing here asks for HTTPS, since a classroom's server has none. */
function contentPolicy(framedBy: string, development: boolean): string {
  return [
    "default-src 'self'",
    // Next's static pages start from inline scripts, and a nonce would mean rendering each page for each request.
    `script-src 'self' 'unsafe-inline'${development ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    `frame-ancestors ${framedBy}`,
  ].join('; ');
}

/** The headers of every answer, for next.config.ts. Of two rules that set one header, the later wins. */
export function securityHeaders(development: boolean): HeaderRule[] {
  const rule = (source: string, headers: Record<string, string>): HeaderRule => ({
    source,
    headers: Object.entries(headers).map(([key, value]) => ({ key, value })),
  });
  return [
    rule('/:path*', {
      'Content-Security-Policy': contentPolicy("'none'", development),
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'same-origin',
      'Permissions-Policy': 'camera=(), microphone=(), geolocation=()',
    }),
    rule('/:path((?!embed(?:/|$)).*)', { 'X-Frame-Options': 'DENY' }),
    rule('/embed/:path*', { 'Content-Security-Policy': contentPolicy('*', development) }),
  ];
}
