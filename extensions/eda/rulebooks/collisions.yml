---
# Give it sr_mpls_routers, sr_mpls_user and sr_mpls_password with --vars.
- name: Tell of SR-MPLS conflicts
  hosts: all
  sources:
    - segment_routing.mpls.sr_events:
        routers: "{{ sr_mpls_routers }}"
        user: "{{ sr_mpls_user }}"
        password: "{{ sr_mpls_password }}"
  rules:
    - name: Two prefixes claim one SID
      condition: event.type == "sid_collision"
      action:
        debug:
          msg: "{{ event.router }}: {{ event.received_target }} and {{ event.original_target }} both claim index {{ event['index'] }}"

    - name: A SID does not fit the SRGB
      condition: event.type == "index_out_of_range"
      action:
        debug:
          msg: "{{ event.router }}: index {{ event.received_index }} of {{ event.received_target }} is outside the SRGB"

    - name: SRGBs collide
      condition: event.type == "srgb_collision"
      action:
        debug:
          msg: "{{ event.router }}: SRGBs collide: {{ event.srgb_collisions }}"
