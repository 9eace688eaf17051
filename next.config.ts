import type { NextConfig } from 'next';
import { securityHeaders } from './lib/http/headers';

const config: NextConfig = {
  poweredByHeader: false,
  headers: async () => securityHeaders(process.env.NODE_ENV === 'development'),
  devIndicators: false,
  agentRules: false,
  serverExternalPackages: ['libsql'],
  allowedDevOrigins: ['127.0.0.1', 'workshop.test'],
  // `npm test` runs the type checker; a learner's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
