<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:36Z">
      <data>
        <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
          <segment-routing>
            <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
              <global-block>
                <range-start>100</range-start>
                <range-end>8099</range-end>
              </global-block>
              <local-block>
                <range-start>14000</range-start>
                <range-end>14099</range-end>
              </local-block>
              <connected-prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>10.1.0.0/24</ipprefix>
                      <index>
                        <range-start>21</range-start>
                        <range>3</range>
                      </index>
                    </prefixes>
                  </ipv4>
                  <ipv4-algorithm>
                    <ipv4/>
                  </ipv4-algorithm>
                </address-family>
              </connected-prefix-sid-map>
              <mapping-server>
                <prefix-sid-map>
                  <address-family>
                    <ipv4/>
                    <ipv4-strict-spf>
                      <ipv4>
                        <strict-spf>
                          <prefixes>
                            <ipprefix>203.0.113.8/32</ipprefix>
                            <index>
                              <range-start>230</range-start>
                            </index>
                          </prefixes>
                        </strict-spf>
                      </ipv4>
                    </ipv4-strict-spf>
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
    - {lower_bound: 100, upper_bound: 8099}
    srlb:
    - {lower_bound: 14000, upper_bound: 14099}
    connected_prefix_sids:
    - {prefix: 10.1.0.0/24, algorithm: shortest-path, start_sid: 21, range: 3, last_hop_behavior: explicit-null}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 230}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srlb: [15000-15099]
    connected_prefix_sids:
    - {prefix: 10.1.0.0/24, algorithm: shortest-path, start_sid: 20, value_type: index, last_hop_behavior: php}
    - {prefix: 192.0.2.1/32, algorithm: shortest-path, start_sid: 20002, value_type: absolute, range: 1, last_hop_behavior: php}
    - {prefix: 10.1.0.0/24, algorithm: strict-spf, start_sid: 20032, value_type: absolute, last_hop_behavior: php}
    - {prefix: 192.0.2.1/32, algorithm: strict-spf, start_sid: 20010, value_type: absolute, range: 3, last_hop_behavior: php}
    local_prefix_sids: []
    mapping_policies:
    - name: a<b&"c"
      entries:
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 232, value_type: index, range: 2}
    isis: []
    ospf: []
    srgb: [20000-20999]
    flex_algo_sids:
    - {prefix: 10.1.0.0/24, algorithm: 255, start_sid: 911, interface: null}
    - {prefix: 192.0.2.1/32, algorithm: 255, start_sid: 930, interface: null}
    - {prefix: 192.0.2.1/32, algorithm: 128, start_sid: 922, interface: null}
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
                    <index>
                      <range nc:operation="remove">3</range>
                      <range-start>20</range-start>
                    </index>
                  </prefixes>
                  <prefixes>
                    <ipprefix>192.0.2.1/32</ipprefix>
                    <absolute>
                      <range>1</range>
                      <range-start>20002</range-start>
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
                      <prefixes>
                        <ipprefix>192.0.2.1/32</ipprefix>
                        <index>
                          <range-start>922</range-start>
                        </index>
                      </prefixes>
                    </algorithm>
                    <algorithm>
                      <flex-algo-number>255</flex-algo-number>
                      <prefixes>
                        <ipprefix>10.1.0.0/24</ipprefix>
                        <index>
                          <range-start>911</range-start>
                        </index>
                      </prefixes>
                      <prefixes>
                        <ipprefix>192.0.2.1/32</ipprefix>
                        <index>
                          <range-start>930</range-start>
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
                        <absolute>
                          <range-start>20032</range-start>
                        </absolute>
                      </prefixes>
                      <prefixes>
                        <ipprefix>192.0.2.1/32</ipprefix>
                        <absolute>
                          <range>3</range>
                          <range-start>20010</range-start>
                        </absolute>
                      </prefixes>
                    </strict-spf>
                  </ipv4>
                </ipv4-strict-spf>
              </address-family>
            </connected-prefix-sid-map>
            <global-block>
              <range-end>20999</range-end>
              <range-start>20000</range-start>
            </global-block>
            <local-block>
              <range-end>15099</range-end>
              <range-start>15000</range-start>
            </local-block>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes>
                          <ipprefix>203.0.113.8/32</ipprefix>
                          <index>
                            <range>2</range>
                            <range-start>232</range-start>
                          </index>
                        </prefixes>
                      </strict-spf>
                    </ipv4>
                  </ipv4-strict-spf>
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
                  <prefixes>
                    <ipprefix>10.1.0.0/24</ipprefix>
                    <index>
                      <range>3</range>
                      <range-start>21</range-start>
                    </index>
                  </prefixes>
                  <prefixes nc:operation="remove">
                    <ipprefix>192.0.2.1/32</ipprefix>
                  </prefixes>
                </ipv4>
                <ipv4-algorithm>
                  <ipv4>
                    <algorithm nc:operation="remove">
                      <flex-algo-number>128</flex-algo-number>
                    </algorithm>
                    <algorithm nc:operation="remove">
                      <flex-algo-number>255</flex-algo-number>
                    </algorithm>
                  </ipv4>
                </ipv4-algorithm>
                <ipv4-strict-spf>
                  <ipv4>
                    <strict-spf>
                      <prefixes nc:operation="remove">
                        <ipprefix>10.1.0.0/24</ipprefix>
                      </prefixes>
                      <prefixes nc:operation="remove">
                        <ipprefix>192.0.2.1/32</ipprefix>
                      </prefixes>
                    </strict-spf>
                  </ipv4>
                </ipv4-strict-spf>
              </address-family>
            </connected-prefix-sid-map>
            <global-block>
              <range-end>8099</range-end>
              <range-start>100</range-start>
            </global-block>
            <local-block>
              <range-end>14099</range-end>
              <range-start>14000</range-start>
            </local-block>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes>
                          <ipprefix>203.0.113.8/32</ipprefix>
                          <index>
                            <range nc:operation="remove">2</range>
                            <range-start>230</range-start>
                          </index>
                        </prefixes>
                      </strict-spf>
                    </ipv4>
                  </ipv4-strict-spf>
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
                  <index>
                    <range-start>20</range-start>
                  </index>
                </prefixes>
                <prefixes>
                  <ipprefix>192.0.2.1/32</ipprefix>
                  <absolute>
                    <range>1</range>
                    <range-start>20002</range-start>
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
                    <prefixes>
                      <ipprefix>192.0.2.1/32</ipprefix>
                      <index>
                        <range-start>922</range-start>
                      </index>
                    </prefixes>
                  </algorithm>
                  <algorithm>
                    <flex-algo-number>255</flex-algo-number>
                    <prefixes>
                      <ipprefix>10.1.0.0/24</ipprefix>
                      <index>
                        <range-start>911</range-start>
                      </index>
                    </prefixes>
                    <prefixes>
                      <ipprefix>192.0.2.1/32</ipprefix>
                      <index>
                        <range-start>930</range-start>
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
                      <absolute>
                        <range-start>20032</range-start>
                      </absolute>
                    </prefixes>
                    <prefixes>
                      <ipprefix>192.0.2.1/32</ipprefix>
                      <absolute>
                        <range>3</range>
                        <range-start>20010</range-start>
                      </absolute>
                    </prefixes>
                  </strict-spf>
                </ipv4>
              </ipv4-strict-spf>
            </address-family>
          </connected-prefix-sid-map>
          <global-block>
            <range-end>20999</range-end>
            <range-start>20000</range-start>
          </global-block>
          <local-block>
            <range-end>15099</range-end>
            <range-start>15000</range-start>
          </local-block>
          <mapping-server>
            <prefix-sid-map>
              <address-family>
                <ipv4-strict-spf>
                  <ipv4>
                    <strict-spf>
                      <prefixes>
                        <ipprefix>203.0.113.8/32</ipprefix>
                        <index>
                          <range>2</range>
                          <range-start>232</range-start>
                        </index>
                      </prefixes>
                    </strict-spf>
                  </ipv4>
                </ipv4-strict-spf>
              </address-family>
            </prefix-sid-map>
          </mapping-server>
        </mpls>
      </segment-routing>
    </native>
  </rendered>
</case>
