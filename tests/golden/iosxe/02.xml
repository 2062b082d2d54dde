<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:36Z">
      <data>
        <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
          <segment-routing>
            <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
              <global-block>
                <range-start>20000</range-start>
                <range-end>20999</range-end>
              </global-block>
              <connected-prefix-sid-map>
                <address-family>
                  <ipv4>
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
                          <ipprefix>192.0.2.1/32</ipprefix>
                          <index>
                            <range-start>0</range-start>
                          </index>
                        </prefixes>
                      </algorithm>
                    </ipv4>
                  </ipv4-algorithm>
                </address-family>
              </connected-prefix-sid-map>
              <mapping-server>
                <prefix-sid-map>
                  <address-family>
                    <ipv4>
                      <prefixes>
                        <ipprefix>10.0.0.1/24</ipprefix>
                        <index>
                          <range-start>100</range-start>
                          <attach/>
                        </index>
                      </prefixes>
                    </ipv4>
                  </address-family>
                </prefix-sid-map>
              </mapping-server>
              <set-attributes>
                <address-family>
                  <ipv4>
                    <explicit-null/>
                    <sr-label-preferred/>
                  </ipv4>
                </address-family>
              </set-attributes>
            </mpls>
          </segment-routing>
        </native>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 20000, upper_bound: 20999}
    connected_prefix_sids:
    - {prefix: 192.0.2.1/32, algorithm: shortest-path, start_sid: 1, last_hop_behavior: explicit-null}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 100}
    flex_algo_sids:
    - {prefix: 192.0.2.1/32, algorithm: 128, start_sid: 0}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srlb: []
    connected_prefix_sids:
    - {prefix: 10.1.0.0/24, algorithm: shortest-path, start_sid: 16021, value_type: absolute, range: 2, last_hop_behavior: php}
    local_prefix_sids: []
    mapping_policies: []
    isis: []
    ospf: []
    srgb: [16000-16999]
    flex_algo_sids:
    - {prefix: 10.1.0.0/24, algorithm: 255, start_sid: 912, interface: null}
    - {prefix: 10.1.0.0/24, algorithm: 128, start_sid: 901, interface: null}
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
                    <absolute>
                      <range>2</range>
                      <range-start>16021</range-start>
                    </absolute>
                  </prefixes>
                  <prefixes nc:operation="remove">
                    <ipprefix>192.0.2.1/32</ipprefix>
                  </prefixes>
                </ipv4>
                <ipv4-algorithm>
                  <ipv4>
                    <algorithm>
                      <flex-algo-number>128</flex-algo-number>
                      <prefixes>
                        <ipprefix>10.1.0.0/24</ipprefix>
                        <index>
                          <range-start>901</range-start>
                        </index>
                      </prefixes>
                      <prefixes nc:operation="remove">
                        <ipprefix>192.0.2.1/32</ipprefix>
                      </prefixes>
                    </algorithm>
                    <algorithm>
                      <flex-algo-number>255</flex-algo-number>
                      <prefixes>
                        <ipprefix>10.1.0.0/24</ipprefix>
                        <index>
                          <range-start>912</range-start>
                        </index>
                      </prefixes>
                    </algorithm>
                  </ipv4>
                </ipv4-algorithm>
              </address-family>
            </connected-prefix-sid-map>
            <global-block>
              <range-end>16999</range-end>
              <range-start>16000</range-start>
            </global-block>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes nc:operation="remove">
                      <ipprefix>10.0.0.1/24</ipprefix>
                    </prefixes>
                  </ipv4>
                </address-family>
              </prefix-sid-map>
            </mapping-server>
            <set-attributes>
              <address-family>
                <ipv4>
                  <explicit-null nc:operation="remove"/>
                </ipv4>
              </address-family>
            </set-attributes>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <connected-prefix-sid-map>
              <address-family>
                <ipv4>
                  <prefixes nc:operation="remove">
                    <ipprefix>10.1.0.0/24</ipprefix>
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
                      <prefixes nc:operation="remove">
                        <ipprefix>10.1.0.0/24</ipprefix>
                      </prefixes>
                      <prefixes>
                        <ipprefix>192.0.2.1/32</ipprefix>
                        <index>
                          <range-start>0</range-start>
                        </index>
                      </prefixes>
                    </algorithm>
                    <algorithm nc:operation="remove">
                      <flex-algo-number>255</flex-algo-number>
                    </algorithm>
                  </ipv4>
                </ipv4-algorithm>
              </address-family>
            </connected-prefix-sid-map>
            <global-block>
              <range-end>20999</range-end>
              <range-start>20000</range-start>
            </global-block>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>10.0.0.1/24</ipprefix>
                      <index>
                        <attach/>
                        <range-start>100</range-start>
                      </index>
                    </prefixes>
                  </ipv4>
                </address-family>
              </prefix-sid-map>
            </mapping-server>
            <set-attributes>
              <address-family>
                <ipv4>
                  <explicit-null/>
                </ipv4>
              </address-family>
            </set-attributes>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </undo>
  <rendered>
    <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
      <segment-routing>
        <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
          <connected-prefix-sid-map>
            <address-family>
              <ipv4>
                <prefixes>
                  <ipprefix>10.1.0.0/24</ipprefix>
                  <absolute>
                    <range>2</range>
                    <range-start>16021</range-start>
                  </absolute>
                </prefixes>
              </ipv4>
              <ipv4-algorithm>
                <ipv4>
                  <algorithm>
                    <flex-algo-number>128</flex-algo-number>
                    <prefixes>
                      <ipprefix>10.1.0.0/24</ipprefix>
                      <index>
                        <range-start>901</range-start>
                      </index>
                    </prefixes>
                  </algorithm>
                  <algorithm>
                    <flex-algo-number>255</flex-algo-number>
                    <prefixes>
                      <ipprefix>10.1.0.0/24</ipprefix>
                      <index>
                        <range-start>912</range-start>
                      </index>
                    </prefixes>
                  </algorithm>
                </ipv4>
              </ipv4-algorithm>
            </address-family>
          </connected-prefix-sid-map>
          <global-block>
            <range-end>16999</range-end>
            <range-start>16000</range-start>
          </global-block>
        </mpls>
      </segment-routing>
    </native>
  </rendered>
</case>
