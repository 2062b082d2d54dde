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
              <local-block>
                <range-start>15000</range-start>
                <range-end>15099</range-end>
              </local-block>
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
                        <range-start>20002</range-start>
                        <range>1</range>
                      </absolute>
                    </prefixes>
                  </ipv4>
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
                            <range-start>20010</range-start>
                            <range>3</range>
                          </absolute>
                        </prefixes>
                      </strict-spf>
                    </ipv4>
                  </ipv4-strict-spf>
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
                              <range-start>232</range-start>
                              <range>2</range>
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
    srlb:
    - {lower_bound: 15000, upper_bound: 15099}
    connected_prefix_sids:
    - {prefix: 10.1.0.0/24, algorithm: shortest-path, start_sid: 20}
    - {prefix: 192.0.2.1/32, algorithm: shortest-path, start_sid: 20002, value_type: absolute, range: 1}
    - {prefix: 10.1.0.0/24, algorithm: strict-spf, start_sid: 20032, value_type: absolute}
    - {prefix: 192.0.2.1/32, algorithm: strict-spf, start_sid: 20010, value_type: absolute, range: 3}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 232, range: 2}
    flex_algo_sids:
    - {prefix: 10.1.0.0/24, algorithm: 128, start_sid: 901}
    - {prefix: 192.0.2.1/32, algorithm: 128, start_sid: 922}
    - {prefix: 10.1.0.0/24, algorithm: 255, start_sid: 911}
    - {prefix: 192.0.2.1/32, algorithm: 255, start_sid: 930}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    srlb: []
    local_prefix_sids: []
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 20230, value_type: absolute, range: 2}
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 20202, value_type: absolute, range: 2}
    ospf: []
    srgb: [20000-20999]
    flex_algo_sids: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <local-block nc:operation="remove"/>
            <connected-prefix-sid-map>
              <address-family>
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
              </address-family>
            </connected-prefix-sid-map>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>198.51.100.0/24</ipprefix>
                      <absolute>
                        <range>2</range>
                        <range-start>20202</range-start>
                      </absolute>
                    </prefixes>
                  </ipv4>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes>
                          <ipprefix>203.0.113.8/32</ipprefix>
                          <index nc:operation="remove"/>
                          <absolute>
                            <range>2</range>
                            <range-start>20230</range-start>
                          </absolute>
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
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <connected-prefix-sid-map>
              <address-family>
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
              </address-family>
            </connected-prefix-sid-map>
            <local-block>
              <range-end>15099</range-end>
              <range-start>15000</range-start>
            </local-block>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes nc:operation="remove">
                      <ipprefix>198.51.100.0/24</ipprefix>
                    </prefixes>
                  </ipv4>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes>
                          <ipprefix>203.0.113.8/32</ipprefix>
                          <absolute nc:operation="remove"/>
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
    </config>
  </undo>
</case>
