export { BIN, startInstance, type Instance } from '@/bin/testing/instance';
