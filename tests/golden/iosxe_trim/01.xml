<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:37Z">
      <data/>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    {}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    connected_prefix_sids:
    - {prefix: 10.1.0.0/24, algorithm: strict-spf, start_sid: 32, range: 1, last_hop_behavior: php}
    - {prefix: 10.1.0.0/24, algorithm: shortest-path, start_sid: 20, last_hop_behavior: php}
    - {prefix: 192.0.2.1/32, algorithm: shortest-path, start_sid: 1, last_hop_behavior: php}
    local_prefix_sids: []
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 301, value_type: absolute, range: 2}
    ospf: []
    srgb: [100-1099]
    flex_algo_sids:
    - {prefix: 10.1.0.0/24, algorithm: 128, start_sid: 902, interface: null}
    - {prefix: 192.0.2.1/32, algorithm: 128, start_sid: 920, interface: null}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <connected-prefix-sid-map>
              <address-family>
                <ipv4>
                  <prefixes>
                    <ipprefix>10.1.0.0/24</ipprefix>
                    <index>
                      <range-start>20</range-start>
                    </index>
                  </prefixes>
                  <prefixes>
                    <ipprefix>192.0.2.1/32</ipprefix>
                    <index>
                      <range-start>1</range-start>
                    </index>
                  </prefixes>
                </ipv4>
                <ipv4-algorithm>
                  <ipv4>
                    <algorithm>
                      <flex-algo-number>128</flex-algo-number>
                      <prefixes>
                        <ipprefix>10.1.0.0/24</ipprefix>
                        <index>
                          <range-start>902</range-start>
                        </index>
                      </prefixes>
                      <prefixes>
                        <ipprefix>192.0.2.1/32</ipprefix>
                        <index>
                          <range-start>920</range-start>
                        </index>
                      </prefixes>
                    </algorithm>
                  </ipv4>
                </ipv4-algorithm>
                <ipv4-strict-spf>
                  <ipv4>
                    <strict-spf>
                      <prefixes>
                        <ipprefix>10.1.0.0/24</ipprefix>
                        <index>
                          <range>1</range>
                          <range-start>32</range-start>
                        </index>
                      </prefixes>
                    </strict-spf>
                  </ipv4>
                </ipv4-strict-spf>
              </address-family>
            </connected-prefix-sid-map>
            <global-block>
              <range-end>1099</range-end>
              <range-start>100</range-start>
            </global-block>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>198.51.100.0/24</ipprefix>
                      <absolute>
                        <range>2</range>
                        <range-start>301</range-start>
                      </absolute>
                    </prefixes>
                  </ipv4>
                </address-family>
              </prefix-sid-map>
            </mapping-server>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing" nc:operation="remove"/>
        </segment-routing>
      </native>
    </config>
  </undo>
</case>
