import { DamageTracker, flashRepaints, Region, Scene } from 'touchup';
import { accelerate } from 'touchup/auto';
import { RegionIterator, Region as WxRegion } from 'touchup/wx';
import { reactive, ref } from 'vue';
import { addCanvas, equal, rect } from '../kit/index.ts';

export default {
  "scenes, items, regions and handles work inside Vue's reactive state"() {
    const scene = ref(new Scene(addCanvas(), { pixelRatio: 1 }));
    const state = reactive({
      item: scene.value.add({ draw: (ctx) => ctx.fillRect(0, 0, 9, 9) }),
      scheduler: scene.value.scheduler,
      region: Region.fromRect(rect(0, 0, 4, 4)),
      tracker: new DamageTracker(),
      wx: new WxRegion(0, 0, 2, 2),
      iterator: new RegionIterator(new WxRegion(0, 0, 2, 2)),
      handle: accelerate(addCanvas()),
    });
    state.scheduler.flush();
    state.item.x = 50;
    state.scheduler.invalidate(state.region);
    state.stats = state.scheduler.flush();
    state.tracker.add(state.region.union(state.wx.toCore()));
    flashRepaints(state.handle)();
    equal(
      [
        state.stats.damage.containsPoint(55, 5),
        state.tracker.take().area,
        state.iterator.HaveRects(),
        state.handle.verify().area,
      ],
      [true, 16, true, 0],
    );
    equal(scene.value.itemsAt(55, 5)[0] === state.item, true);
  },
};
