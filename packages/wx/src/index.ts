/**
 * Regions with the interface of wxWidgets.
 *
 * @module touchup/wx
 */
export { type FillStyle, ODDEVEN_RULE, WINDING_RULE } from './operands.ts';
export { InRegion, OutRegion, PartRegion, Region, type RegionContain } from './region.ts';
export { RegionIterator } from './region-iterator.ts';
