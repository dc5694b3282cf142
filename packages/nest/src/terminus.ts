export { type PingCheckOptions, RestwrightHealthIndicator } from './health/restwright.health.ts'
