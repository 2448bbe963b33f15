<script lang="ts">
  import { Lock, Pin, Zap } from '../../ui/icons.js';
</script>

<ul class="row muted" aria-label="Legend">
  <li><i style:background="var(--off-shift)"></i>No crew</li>
  <li><i style:background="var(--changeover)"></i>Changeover</li>
  <li><i style:background="var(--downtime)"></i>Down</li>
  <li><Zap size={11} color="var(--accent)" fill="var(--accent)" />Hot</li>
  <li><Pin size={11} />Pinned</li>
  <li><Lock size={11} />Frozen</li>
</ul>

<style>
  ul {
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 0 var(--space-3);
    height: 1lh;
    margin-right: var(--space-3);
    overflow: hidden;
    font-size: 11px;
    white-space: nowrap;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  i {
    width: 11px;
    height: 11px;
    border: 1px solid var(--line-strong);
    border-radius: 2px;
  }
</style>
